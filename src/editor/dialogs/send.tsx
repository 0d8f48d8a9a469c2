import { Button, CheckboxControl, Modal, Notice, RadioControl, Spinner, TextControl } from '@wordpress/components';
import { useFocusOnMount } from '@wordpress/compose';
import { select, useDispatch } from '@wordpress/data';
import { useState } from '@wordpress/element';
import { __, _n, sprintf } from '@wordpress/i18n';

import { isError } from '../../checks/run';
import { config } from '../../client/config';

import { siteRest } from '../../client/site-rest';
import { pickString } from '../../compiler/json';
import { ActionForm } from '../action-form';
import { Findings, useFindings } from '../checks/list';
import { checkDraft } from '../checks/run';
import { FIELD, TOGGLE } from '../controls';
import { store } from '../store';
import { ensureFinished, saveAndFinish } from '../store/finishing';
import { useRequest } from '../use-request';

interface Choice {
	audiences: string[];
	send_at?: string;
}

interface Check {
	recipients: number;
	unsubscribed: number;
	invalid: number;
	duplicates: number;
	/** How often the email has been sent before. */
	earlier: number;
	hash: string;
	subject: string;
	audience: string;
	when: string;
}

const loadAudiences = () => siteRest< { name: string; label: string; group: string }[] >( 'GET', 'audiences' );

export function SendButton() {
	const { openDialog } = useDispatch( store );
	return config.audiencesUrl ? (
		<Button __next40pxDefaultSize variant="primary" onClick={ () => openDialog( 'send' ) }>
			{ __( 'Send…', 'broadsheet' ) }
		</Button>
	) : null;
}

export function SendDialog( { onClose }: { onClose: () => void } ) {
	const [ choice, setChoice ] = useState< Choice >( { audiences: [] } );
	// The site makes one send for one key, however often the request is repeated.
	const [ key ] = useState( () => crypto.getRandomValues( new Uint32Array( 4 ) ).join( '-' ) );
	const [ check, setCheck ] = useState< Check >();
	const [ send, setSend ] = useState< { url: string } >();

	const checks = useFindings();

	const step = async () => {
		if ( check ) {
			setSend(
				await siteRest( 'POST', `emails/${ config.emailId }/send`, { ...choice, key, hash: check.hash } )
			);
			ensureFinished();
		} else {
			// The site knows the errors that were stored, which may lack those of add-ons' rules.
			if ( ( await checkDraft( select( store ).getSettings() ) ).some( isError ) ) {
				throw new Error( __( 'Fix the errors above first.', 'broadsheet' ) );
			}
			await saveAndFinish();
			setCheck( await siteRest( 'POST', `emails/${ config.emailId }/send-check`, choice ) );
		}
	};

	return (
		<Modal title={ __( 'Send this email', 'broadsheet' ) } size="medium" onRequestClose={ onClose }>
			{ send ? (
				<Done url={ send.url } when={ check?.when } onClose={ onClose } />
			) : (
				<ActionForm
					key={ String( Boolean( check ) ) }
					label={ actionLabel( check ) }
					cancelLabel={ check && __( 'Back', 'broadsheet' ) }
					onSubmit={ step }
					onCancel={ check ? () => setCheck( undefined ) : onClose }
				>
					{ ! check && checks.findings?.length !== 0 && <Findings { ...checks } onSelect={ onClose } /> }
					{ check ? <Confirmation check={ check } /> : <Choices choice={ choice } onChange={ setChoice } /> }
				</ActionForm>
			) }
		</Modal>
	);
}

function actionLabel( check?: Check ): string {
	if ( ! check ) {
		return __( 'Continue', 'broadsheet' );
	}
	return check.when ? __( 'Schedule it', 'broadsheet' ) : __( 'Send it now', 'broadsheet' );
}

function Choices( { choice, onChange }: { choice: Choice; onChange: ( choice: Choice ) => void } ) {
	const { data: audiences, error } = useRequest( loadAudiences );
	const groups = {
		list: __( 'Imported lists', 'broadsheet' ),
		other: __( 'From add-ons', 'broadsheet' ),
		role: __( 'Users, by role', 'broadsheet' ),
	};
	const toggle = ( name: string, isOn: boolean ) =>
		onChange( {
			...choice,
			audiences: isOn ? [ ...choice.audiences, name ] : choice.audiences.filter( ( other ) => other !== name ),
		} );

	return (
		<div className="broadsheet-fields" ref={ useFocusOnMount( true ) } tabIndex={ -1 }>
			{ ! audiences && ( error ?? <Spinner /> ) }
			{ Object.entries( groups ).map( ( [ group, legend ] ) => {
				const members = audiences?.filter( ( audience ) => audience.group === group ) ?? [];
				return (
					members.length > 0 && (
						<fieldset key={ group } className="broadsheet-choices">
							<legend>{ legend }</legend>
							{ members.map( ( { name, label } ) => (
								<CheckboxControl
									{ ...TOGGLE }
									key={ name }
									label={ label }
									checked={ choice.audiences.includes( name ) }
									onChange={ ( isOn ) => toggle( name, isOn ) }
								/>
							) ) }
						</fieldset>
					)
				);
			} ) }
			<p>
				<a href={ config.audiencesUrl }>{ __( 'Import a list', 'broadsheet' ) }</a>
			</p>
			<RadioControl
				label={ __( 'When', 'broadsheet' ) }
				selected={ choice.send_at === undefined ? 'now' : 'later' }
				options={ [
					{ value: 'now', label: __( 'Now', 'broadsheet' ) },
					{ value: 'later', label: __( 'Later', 'broadsheet' ) },
				] }
				onChange={ ( when ) => onChange( { ...choice, send_at: when === 'now' ? undefined : '' } ) }
			/>
			{ choice.send_at !== undefined && (
				<TextControl
					{ ...FIELD }
					required
					type="datetime-local"
					label={ __( 'Date and time', 'broadsheet' ) }
					help={ sprintf(
						/* translators: %s: a time zone. */
						__( 'In the site’s time zone, %s.', 'broadsheet' ),
						pickString( config.baseData, 'site', 'timezone' ) ?? ''
					) }
					value={ choice.send_at }
					onChange={ ( time ) => onChange( { ...choice, send_at: time } ) }
				/>
			) }
		</div>
	);
}

function Confirmation( { check }: { check: Check } ) {
	const count = ( amount: number ) => amount.toLocaleString( document.documentElement.lang || undefined );
	const facts = [
		[ __( 'Subject', 'broadsheet' ), check.subject ],
		[ __( 'Audience', 'broadsheet' ), check.audience ],
		[ __( 'When', 'broadsheet' ), check.when || __( 'Now', 'broadsheet' ) ],
		[ __( 'Left out, as unsubscribed', 'broadsheet' ), check.unsubscribed && count( check.unsubscribed ) ],
		[ __( 'Left out, as invalid', 'broadsheet' ), check.invalid && count( check.invalid ) ],
		[ __( 'Left out, as duplicates', 'broadsheet' ), check.duplicates && count( check.duplicates ) ],
	];
	return (
		<div className="broadsheet-fields broadsheet-confirmation" ref={ useFocusOnMount( true ) } tabIndex={ -1 }>
			<h2>
				{ sprintf(
					/* translators: %s: a number of recipients. */
					_n( '%s recipient', '%s recipients', check.recipients, 'broadsheet' ),
					count( check.recipients )
				) }
			</h2>
			<dl>
				{ facts
					.filter( ( [ , value ] ) => value )
					.map( ( [ label, value ] ) => (
						<div key={ label }>
							<dt>{ label }</dt>
							<dd>{ value }</dd>
						</div>
					) ) }
			</dl>
			<p>
				{ __(
					'The email and its recipients are taken as they are now. Later changes do not reach this send.',
					'broadsheet'
				) }
			</p>
			{ check.earlier > 0 && (
				<Notice status="warning" isDismissible={ false }>
					{ __(
						'This email has been sent or scheduled before. Anyone in both audiences will get it twice.',
						'broadsheet'
					) }
				</Notice>
			) }
		</div>
	);
}

function Done( { url, when, onClose }: { url: string; when?: string; onClose: () => void } ) {
	return (
		<div className="broadsheet-fields" ref={ useFocusOnMount( 'firstElement' ) }>
			<Notice status="success" isDismissible={ false }>
				{ when
					? sprintf(
							/* translators: %s: a date and time. */
							__( 'It is scheduled for %s.', 'broadsheet' ),
							when
						)
					: __( 'It is on its way. You can leave this page.', 'broadsheet' ) }
			</Notice>
			<div className="broadsheet-actions is-at-end">
				<Button __next40pxDefaultSize variant="tertiary" onClick={ onClose }>
					{ __( 'Done', 'broadsheet' ) }
				</Button>
				<Button __next40pxDefaultSize variant="primary" href={ url }>
					{ __( 'See its progress', 'broadsheet' ) }
				</Button>
			</div>
		</div>
	);
}
