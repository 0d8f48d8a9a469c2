import { Button, SearchControl, SelectControl, Spinner } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { useCallback, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { ErrorNotice } from '../action-form';
import { FIELD, TOGGLE } from '../controls';
import { canWrite } from '../permissions/can';
import { useRequest } from '../use-request';
import { ModuleCard } from './card';
import { findModules, loadLibrary, PAGE_SIZE } from './library';
import { useSaveSelection } from './selection';
import { modulesStore } from './store';

const TYPING_PAUSE = 250;

export function ModulesSidebar() {
	const [ query, setQuery ] = useState( { search: '', folder: '', category: '', page: 0 } );
	const version = useSelect( ( select ) => select( modulesStore ).getVersion(), [] );
	/* eslint-disable react-hooks/exhaustive-deps -- With a new version, the library has changed. */
	const { data: library } = useRequest( useCallback( () => loadLibrary(), [ version ] ) );
	const { data: modules, error } = useRequest(
		useCallback( () => findModules( query ), [ query, version ] ),
		TYPING_PAUSE
	);
	/* eslint-enable react-hooks/exhaustive-deps */
	const change = ( changes: Partial< typeof query > ) => setQuery( { ...query, page: 0, ...changes } );
	const saveSelection = useSaveSelection();
	const all = { value: '', label: __( 'All', 'broadsheet' ) };

	return (
		<div className="broadsheet-fields broadsheet-sidebar">
			<SearchControl
				{ ...TOGGLE }
				label={ __( 'Search modules', 'broadsheet' ) }
				value={ query.search }
				onChange={ ( search ) => change( { search } ) }
			/>
			<div className="broadsheet-pair">
				<SelectControl
					{ ...FIELD }
					label={ __( 'Folder', 'broadsheet' ) }
					value={ query.folder }
					options={ [
						all,
						...( library?.folders ?? [] ).map( ( { key, name } ) => ( { value: key, label: name } ) ),
					] }
					onChange={ ( folder ) => change( { folder } ) }
				/>
				<SelectControl
					{ ...FIELD }
					label={ __( 'Category', 'broadsheet' ) }
					value={ query.category }
					options={ [
						all,
						...( library?.categories ?? [] ).map( ( { id, name } ) => ( {
							value: `${ id }`,
							label: name,
						} ) ),
					] }
					onChange={ ( category ) => change( { category } ) }
				/>
			</div>
			{ canWrite( 'modules' ) && (
				<Button
					__next40pxDefaultSize
					variant="secondary"
					accessibleWhenDisabled
					disabled={ ! saveSelection }
					onClick={ saveSelection }
				>
					{ __( 'Save the selected blocks', 'broadsheet' ) }
				</Button>
			) }
			<ErrorNotice error={ error } />
			{ ! modules && ! error && <Spinner /> }
			{ modules?.length === 0 && <p>{ __( 'No modules found.', 'broadsheet' ) }</p> }
			<ul className="broadsheet-fields">
				{ modules?.slice( 0, PAGE_SIZE ).map( ( module ) => (
					<ModuleCard key={ module.id } module={ module } />
				) ) }
			</ul>
			<div className="broadsheet-actions is-at-end">
				{ query.page > 0 && (
					<Button size="compact" variant="tertiary" onClick={ () => change( { page: query.page - 1 } ) }>
						{ __( 'Previous', 'broadsheet' ) }
					</Button>
				) }
				{ modules && modules.length > PAGE_SIZE && (
					<Button size="compact" variant="tertiary" onClick={ () => change( { page: query.page + 1 } ) }>
						{ __( 'Next', 'broadsheet' ) }
					</Button>
				) }
			</div>
		</div>
	);
}
