import { Button, Modal, SelectControl, Spinner } from '@wordpress/components';
import { useCallback, useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { config } from '../../client/config';
import { withSiteBlocks } from '../../client/site-blocks';
import { siteRest } from '../../client/site-rest';
import type { Sources } from '../../compiler/types';
import { ErrorNotice } from '../action-form';
import { FIELD } from '../controls';
import { editorCompiler } from '../declarative/definitions';
import { canWrite, canWriteText } from '../permissions/can';
import { EmailFrame } from '../preview/email-frame';
import { asSample } from '../preview/sample';
import { getHost } from '../store/host';
import { useAction } from '../use-action';
import { useRequest } from '../use-request';

interface Version {
	id: number;
	author: string;
	date: string;
	isAutosave: boolean;
}

const PAGE_SIZE = 100;
const SCREEN_WIDTH = 680;
const path = () => `emails/${ config.emailId }/versions`;

async function loadVersions( page = 1 ): Promise< Version[] > {
	const versions = await siteRest< Version[] >( 'GET', `${ path() }?page=${ page }` );
	return versions.length < PAGE_SIZE ? versions : [ ...versions, ...( await loadVersions( page + 1 ) ) ];
}

async function loadMessage( id: number ) {
	const sources = { ...( await siteRest< Sources >( 'GET', `${ path() }/${ id }` ) ), isPreview: true };
	const whole = await withSiteBlocks( sources, config.emailId, siteRest, editorCompiler.findSiteBlocks );
	return { ...( await asSample( await editorCompiler.compile( whole ) ) ), preheader: sources.settings?.preheader };
}

/** Unsaved changes become a version first, so that restoring loses nothing. */
async function restore( id: number ): Promise< void > {
	await getHost().save();
	await siteRest( 'POST', `${ path() }/${ id }/restore` );
	await getHost().reload?.();
}

export function VersionsDialog( { onClose }: { onClose: () => void } ) {
	const { data: versions, error } = useRequest( loadVersions );
	return (
		<Modal
			title={ __( 'Versions', 'broadsheet' ) }
			className="broadsheet-versions-dialog"
			size="fill"
			onRequestClose={ onClose }
		>
			{ ! versions && ( error ?? <Spinner /> ) }
			{ versions?.length === 0 && <p>{ __( 'Each save of a change makes a version.', 'broadsheet' ) }</p> }
			{ versions && versions.length > 0 && (
				<div className="broadsheet-versions">
					<Side label={ __( 'Compare', 'broadsheet' ) } versions={ versions } first={ 1 } />
					<Side label={ __( 'With', 'broadsheet' ) } versions={ versions } first={ 0 } />
				</div>
			) }
		</Modal>
	);
}

function Side( { label, versions, first }: { label: string; versions: Version[]; first: number } ) {
	const saved = versions.filter( ( version ) => ! version.isAutosave );
	const [ id, setId ] = useState( ( saved[ first ] ?? versions[ 0 ] )?.id ?? 0 );
	const { data: message, error } = useRequest( useCallback( () => loadMessage( id ), [ id ] ) );
	const restoring = useAction();
	const nameOf = ( version: Version ) =>
		[
			version.isAutosave
				? __( 'Autosave', 'broadsheet' )
				: /* translators: %d: a number. */
					sprintf( __( 'Version %d', 'broadsheet' ), saved.length - saved.indexOf( version ) ),
			version.date,
			version.author,
		].join( ' · ' );

	return (
		<section aria-label={ label }>
			<div className="broadsheet-versions__choice">
				<SelectControl
					{ ...FIELD }
					label={ label }
					value={ String( id ) }
					options={ versions.map( ( version ) => ( {
						value: String( version.id ),
						label: nameOf( version ),
					} ) ) }
					onChange={ ( value ) => setId( Number( value ) ) }
				/>
				{ canWrite( 'versionHistory' ) && canWriteText() && id !== saved[ 0 ]?.id && (
					<Button
						__next40pxDefaultSize
						variant="secondary"
						isBusy={ restoring.isBusy }
						onClick={ () => restoring.run( () => restore( id ) ) }
					>
						{ __( 'Restore this version', 'broadsheet' ) }
					</Button>
				) }
			</div>
			<ErrorNotice error={ restoring.error ?? error } />
			{ message && (
				<>
					<p className="broadsheet-versions__subject" dir="auto">
						<strong>{ message.subject || __( '(no subject)', 'broadsheet' ) }</strong> { message.preheader }
					</p>
					<EmailFrame html={ message.html } title={ label } width={ SCREEN_WIDTH } />
				</>
			) }
		</section>
	);
}
