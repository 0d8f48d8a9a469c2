import { speak } from '@wordpress/a11y';
import { store as blockEditorStore } from '@wordpress/block-editor';
import { getBlockType } from '@wordpress/blocks';
import { Button, Spinner } from '@wordpress/components';
import { dispatch, useSelect } from '@wordpress/data';
import { useCallback, useRef } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { Finding } from '../../public';
import { ErrorNotice } from '../action-form';
import { canWrite } from '../permissions/can';
import { store } from '../store';
import { useEmailSettings } from '../store/hooks';
import { useRequest } from '../use-request';
import { applyFix, blockOf } from './fix';
import { checkDraft } from './run';

const TYPING_PAUSE = 600;

/** Checks again after each change. `isCurrent` is false while the findings are of an earlier draft. */
export function useFindings(): { findings?: Finding[]; error?: string; isCurrent: boolean } {
	const [ settings ] = useEmailSettings();
	const version = useSelect( ( select ) => select( store ).getContentVersion(), [] );
	const { data, error } = useRequest(
		useCallback(
			async () => ( { version, settings, findings: await checkDraft( settings ) } ),
			[ settings, version ]
		),
		TYPING_PAUSE
	);
	return { findings: data?.findings, error, isCurrent: data?.version === version && data?.settings === settings };
}

export function Findings( {
	findings,
	error,
	isCurrent,
	onSelect,
}: ReturnType< typeof useFindings > & { onSelect?: () => void } ) {
	const list = useRef< HTMLDivElement >( null );
	const show = ( finding: Finding ) => {
		const block = blockOf( finding );
		if ( block ) {
			onSelect?.();
			dispatch( blockEditorStore ).selectBlock( block.clientId );
		}
	};
	const fix = ( finding: Finding ) => {
		list.current?.focus();
		applyFix( finding );
		speak( __( 'Fixed.', 'broadsheet' ) );
	};

	return (
		<div ref={ list } tabIndex={ -1 } className="broadsheet-findings" aria-busy={ ! isCurrent && ! error }>
			<ErrorNotice error={ error } />
			{ ! findings && ! error && <Spinner /> }
			{ findings?.length === 0 && (
				<p className="broadsheet-findings__none">{ __( 'No problems found.', 'broadsheet' ) }</p>
			) }
			<ul>
				{ findings?.map( ( finding ) => (
					<li
						key={ finding.rule + finding.path + finding.message }
						className={ `is-${ finding.severity }` }
						data-rule={ finding.rule }
					>
						<div className="broadsheet-findings__head">
							<strong>
								{ finding.severity === 'error'
									? __( 'Error', 'broadsheet' )
									: __( 'Warning', 'broadsheet' ) }
							</strong>
							{ finding.block && (
								<Button variant="link" onClick={ () => show( finding ) }>
									{ getBlockType( finding.block )?.title ?? finding.block }
								</Button>
							) }
						</div>
						<p>{ finding.message }</p>
						{ finding.fix && canWrite( 'content' ) && (
							<Button
								size="compact"
								variant="secondary"
								accessibleWhenDisabled
								disabled={ ! isCurrent }
								onClick={ () => fix( finding ) }
							>
								{ finding.fix.label }
							</Button>
						) }
					</li>
				) ) }
			</ul>
		</div>
	);
}

export function ChecksSidebar() {
	return (
		<div className="broadsheet-sidebar">
			<Findings { ...useFindings() } />
		</div>
	);
}
